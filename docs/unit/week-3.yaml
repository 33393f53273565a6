# Week 3 of the unit in ../instructors.md: unequal lengths, terms, and no way back at all.
title: There and Back Again, week 3
rejectedCredit: 25%
exercises:
  - convolve-prefixes
  - eta-names
  - id: common-suffix
    points: 15
    style: tafa
  - id: prefixes
    points: 15
