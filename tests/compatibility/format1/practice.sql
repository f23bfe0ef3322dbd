BEGIN TRANSACTION;
CREATE TABLE attempts (
        student TEXT, problem TEXT, code TEXT, topic TEXT NOT NULL, work TEXT NOT NULL, score REAL,
        changed REAL NOT NULL, PRIMARY KEY (student, problem, code));
INSERT INTO "attempts" VALUES('terminal','keys/check','k7m2xq','keys','{"answers": {"width": "8"}, "hints": {}, "earned": {"width": 0}, "revealed": false}',0.0,1.79787092667846608168e+09);
CREATE TABLE mocks (student TEXT PRIMARY KEY, mock TEXT NOT NULL);
COMMIT;
PRAGMA user_version = 1;
