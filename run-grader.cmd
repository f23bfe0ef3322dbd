@echo off
rem Double-click this file to open grader in the browser. It needs CRLF line ends, and UTF-8 without a mark.
setlocal
title grader
if not exist "%~dp0run.py" goto alone

rem Each one is tried, because Windows has a "python" that only leads to its store. 42 means 3.11 or later.
set "probe=import sys; sys.exit(42 if sys.version_info >= (3, 11) else 1)"
set "python=py.exe -3"
%python% -c "%probe%" >nul 2>nul
if "%errorlevel%"=="42" goto run
set "python=python.exe"
%python% -c "%probe%" >nul 2>nul
if "%errorlevel%"=="42" goto run

chcp 65001 >nul
echo grader needs Python 3.11 or later. Install it from https://www.python.org/downloads/
echo and then double-click this file again.
echo.
echo Το grader χρειάζεται Python 3.11 ή νεότερη. Εγκαταστήστε την από το https://www.python.org/downloads/
echo και έπειτα κάντε ξανά διπλό κλικ σε αυτό το αρχείο.
goto failed

:alone
chcp 65001 >nul
echo This file works only in grader's folder. If that is a zip, right-click it and choose Extract All first.
echo.
echo Το αρχείο λειτουργεί μόνο μέσα στον φάκελο του grader. Αν είναι zip, κάντε πρώτα δεξί κλικ και Εξαγωγή όλων.
goto failed

:run
%python% "%~dp0run.py" start
if "%errorlevel%"=="0" exit /b 0

:failed
echo.
pause
exit /b 1
