// expect: accepted
// Two cursors move a fixed distance apart; every so often the list is walked only to print a picture of where they stand.
import java.util.Optional;
import java.util.StringJoiner;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class FilmOfTwoCursors implements IndexFromRight {
  private static <T> String frame(ConsList<T> all, ConsList<T> lag, ConsList<T> lead) {
    StringBuilder picture = new StringBuilder();
    for (ConsList<T> cell = all; !cell.isEmpty(); cell = cell.tail()) {
      picture.append(cell == lag ? 'L' : cell == lead ? 'F' : '.');
    }
    return picture.toString();
  }

  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    StringJoiner film = new StringJoiner("\n", "--- film ---\n", "\n--- end ---");
    ConsList<T> lag = null;
    int moves = 0;
    for (ConsList<T> lead = vs; !lead.isEmpty(); lead = lead.tail(), moves++) {
      if (moves >= index) {
        lag = lag == null ? vs : lag.tail();
      }
      if (moves < 4 || moves % 16 == 0) {
        film.add(frame(vs, lag, lead));
      }
    }
    System.out.println(film);
    return Optional.ofNullable(lag).map(ConsList::head);
  }
}
