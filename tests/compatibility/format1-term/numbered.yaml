format: 1
title: Δείγμα με ομάδες
language: el
seed: numbered
folders: [own]
problems: [own/splice]
scale: 20
