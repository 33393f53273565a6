# Week 1 of the unit in ../instructors.md: the returns do the work.
title: There and Back Again, week 1
rejectedCredit: 50%
exercises:
  - first-and-last
  - index-from-right
  - are-reverses
  - id: self-convolve
    points: 20
