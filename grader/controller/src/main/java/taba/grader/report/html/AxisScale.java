package taba.grader.report.html;

/** Maps the values from 0 to {@code most} onto the pixels from {@code first} to {@code last}. */
record AxisScale(long most, int first, int last) {
  int at(double value) {
    return first + (int) Math.round(value * (last - first) / Math.max(1, most));
  }

  /** The least of 1, 2, 5, 10, 20… that cuts the range into no more than so many parts. */
  long stride(int parts) {
    long stride = 1;
    for (int i = 0; stride < (double) most / parts; i++) {
      stride = i % 3 == 1 ? stride / 2 * 5 : stride * 2;
    }
    return stride;
  }
}
