package course;

public interface Total {
  int total(int[] values);
}
