format: 1
title: Sample final
seed: final
folders: [own]
answer_sheet: yes
problems:
  - {id: own/bars, points: 16, by_hand: 4}
  - {id: own/why, points: 4}
