format: 1
title: Sample term
language: en
seed: term
folders: [own]
templates: templates
problems: [own/splice]
