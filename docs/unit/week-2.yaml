# Week 2 of the unit in ../instructors.md: what a return hands on, and a first continuation.
title: There and Back Again, week 2
rejectedCredit: 25%
exercises:
  - catalan
  - reverse
  - id: palindrome
    points: 15
  - id: convolve
    points: 15
    style: continuations
