title: Week 6
exerciseJars: [course.jar]
exercises:
  - self-convolve
  - id: mirror-matches
    points: 5
