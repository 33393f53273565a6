# An assignment for taba. Every key may be left out; assignment.md gives the defaults.
version: 1                  # the format of this file
title: Lab 3                # heads the reports, and finds the gradebook's column

# These three hold for every exercise that does not give its own.
points: 10
rejectedCredit: 50%         # for right answers that break a rule; 0.5 means the same
style: any                  # or direct, continuations, fold, tafa

exercises:                  # `taba list` shows the ids; leave the key out to assign all
  - index-from-right
  - convolve
  - id: palindrome
    points: 12.5
    rejectedCredit: 0
  - id: self-convolve
    points: 7.5
    style: continuations

seed: 2027                  # picks the random inputs, the same for every student
feedback: full              # or messages, verdicts
javaRelease: 17             # submissions may use nothing newer, whichever JDK grades them

due: 2026-03-04 12:00 Europe/Oslo
late:                       # policy.md says where the times come from
  perDay: 10%               # of the score earned, for each day begun
  grace: 15 minutes
  max: 50%

limits:                     # remove a # to raise that limit
  trials: 300               # random inputs for each exercise
  # steps: 5000000          # method entries and loop iterations in one call of a solution
  # depth: 20000            # nested calls
  # memoryMegabytes: 512    # the heap of each worker
  # seconds: 30             # processor time for one exercise

exerciseFiles: []           # exercises of your own, as in [HeightBalanced.java], from this file's folder
exerciseJars: []            # the same for JARs, as in [lib/trees.jar]
