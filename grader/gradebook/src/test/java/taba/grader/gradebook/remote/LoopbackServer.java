package taba.grader.gradebook.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An HTTP server on the loopback address that logs its requests and fails when told to. */
public abstract class LoopbackServer implements AutoCloseable {
  public static final String TOKEN = "7~secretOfTheTestTeacher";
  static final ObjectMapper JSON = new ObjectMapper();

  /** A request, with the fields of its query and its form in order. */
  public record Request(
      String method, URI url, Map<String, String> fields, String bearer, String body) {
    public String field(String name) {
      return fields.getOrDefault(name, "");
    }

    public boolean mentions(String text) {
      return (method + " " + url + " " + fields + " " + bearer + " " + body).contains(text);
    }
  }

  /** An answer. The headers are names and values in turn. */
  public record Reply(int status, String body, List<String> headers) {
    public static Reply text(int status, String body, String... headers) {
      return new Reply(status, body, List.of(headers));
    }

    public static Reply json(Object value, String... headers) {
      return text(200, JSON.valueToTree(value).toString(), headers);
    }

    /** The connection is closed with no answer. */
    public static final Reply DROP = text(-1, "");

    /** The headers and one byte are sent, and then nothing. */
    public static final Reply STALL = text(-2, "");
  }

  /** Takes a request's place. The request is carried out only if the fault asks for that. */
  public interface Fault extends Function<Handling, Reply> {}

  /** Carries out a request. */
  public interface Handling {
    Reply get();
  }

  private record Injection(Predicate<Request> when, AtomicInteger times, Fault fault) {}

  public final List<Request> requests = new CopyOnWriteArrayList<>();
  private final List<Injection> injections = new CopyOnWriteArrayList<>();
  private final HttpServer server;

  static {
    // Otherwise each answer waits 40 ms for an acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  protected LoopbackServer() {
    try {
      server =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::exchange);
    server.start();
  }

  /** A server that answers with a function. */
  public static LoopbackServer of(Function<Request, Reply> handler) {
    return new LoopbackServer() {
      @Override
      protected Reply handle(Request request) {
        return handler.apply(request);
      }
    };
  }

  protected abstract Reply handle(Request request);

  public String site() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  public void inject(Predicate<Request> when, int times, Fault fault) {
    injections.add(new Injection(when, new AtomicInteger(times), fault));
  }

  public void heal() {
    injections.clear();
  }

  public long count(String text) {
    return requests.stream().filter(request -> request.mentions(text)).count();
  }

  @Override
  public void close() {
    server.stop(0);
  }

  /** A map from names and values in turn, of which any may be null. */
  static Map<String, Object> object(Object... pairs) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      map.put((String) pairs[i], pairs[i + 1]);
    }
    return map;
  }

  private synchronized void exchange(HttpExchange exchange) throws IOException {
    Request request = parse(exchange);
    requests.add(request);
    Reply reply =
        injections.stream()
            .filter(one -> one.when.test(request) && one.times.getAndDecrement() > 0)
            .findFirst()
            .map(one -> one.fault.apply(() -> handle(request)))
            .orElseGet(() -> handle(request));
    if (reply.status == Reply.STALL.status) {
      exchange.sendResponseHeaders(200, 100);
      exchange.getResponseBody().write('[');
      exchange.getResponseBody().flush();
      return;
    }
    if (reply.status != Reply.DROP.status) {
      for (int i = 0; i < reply.headers.size(); i += 2) {
        exchange.getResponseHeaders().add(reply.headers.get(i), reply.headers.get(i + 1));
      }
      byte[] body = reply.body.getBytes(UTF_8);
      exchange.sendResponseHeaders(reply.status, body.length == 0 ? -1 : body.length);
      exchange.getResponseBody().write(body);
    }
    exchange.close();
  }

  private static Request parse(HttpExchange exchange) throws IOException {
    String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    String type = Objects.toString(exchange.getRequestHeaders().getFirst("Content-Type"), "");
    Map<String, String> fields = new LinkedHashMap<>();
    String query = Objects.toString(exchange.getRequestURI().getRawQuery(), "");
    for (String pair : (query + "&" + (type.contains("urlencoded") ? body : "")).split("&", -1)) {
      String[] sides = pair.split("=", 2);
      if (sides.length == 2) {
        fields.put(URLDecoder.decode(sides[0], UTF_8), URLDecoder.decode(sides[1], UTF_8));
      }
    }
    if (type.contains("boundary=")) {
      String boundary = Pattern.quote(type.substring(type.indexOf('=') + 1));
      Matcher part =
          Pattern.compile("(?s)form-data; name=\"([^\"]+)\".*?\r\n\r\n(.*?)\r\n--" + boundary)
              .matcher(body);
      while (part.find()) {
        fields.put(part.group(1), part.group(2));
      }
    }
    String bearer = Objects.toString(exchange.getRequestHeaders().getFirst("Authorization"), "");
    return new Request(exchange.getRequestMethod(), exchange.getRequestURI(), fields, bearer, body);
  }
}
