format: 1
title: Sample quiz
language: en
seed: quiz
folders: [own]
problems: [own/splice, own/single]
