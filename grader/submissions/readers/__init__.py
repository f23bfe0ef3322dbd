"""One reader for each format of answer file. A reader knows no exam and no roster."""
