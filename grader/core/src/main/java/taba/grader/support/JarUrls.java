package taba.grader.support;

import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/**
 * URLs for JARs in any folder. The JDK takes the first "!/" in a resource's URL for the end of the
 * JAR's path, and does not escape a "!" in that path. So below a folder such as "Java!" it loads a
 * JAR's classes, but none of its resources or services.
 */
public final class JarUrls {
  private JarUrls() {}

  /** The URL by which a class loader can read all of this JAR. */
  public static URL of(Path jar) throws MalformedURLException {
    return URI.create(jar.toUri().toString().replace("!", "%21")).toURL();
  }

  /** Whether the class was loaded by a URL through which resources cannot be read. */
  public static boolean hidesResources(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation().getPath().contains("!/");
  }

  /** Loads the class path again by escaped URLs, and runs this main class from there. */
  public static void runMain(Class<?> main, String[] args) {
    try {
      String[] entries = System.getProperty("java.class.path").split(File.pathSeparator, -1);
      URL[] urls = new URL[entries.length];
      for (int i = 0; i < entries.length; i++) {
        urls[i] = of(Path.of(entries[i]));
      }
      ClassLoader loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
      Thread.currentThread().setContextClassLoader(loader);
      loader
          .loadClass(main.getName())
          .getMethod("main", String[].class)
          .invoke(null, (Object) args);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot run " + main.getName(), e);
    }
  }
}
