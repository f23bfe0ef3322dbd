format: 1
files:
  in/unsigned.txt: "1003"
students:
  "1002": {adjust: -1}
