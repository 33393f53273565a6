package taba.grader.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds a {@link SourceOutline} in one pass over the tokens. */
final class OutlineReader {
  /** The key under which the supertypes of anonymous classes are kept. */
  private static final String ANONYMOUS = "";

  private static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum");
  private static final Set<String> NOT_RESULTS =
      Set.of("void", "new", "return", "else", "throw", "yield", "assert", "case", "do", "record");

  private final JavaTokens tokens;
  private final List<SourceOutline.TopLevelType> types = new ArrayList<>();
  private final Map<String, Set<String>> supertypes = new HashMap<>();
  private final Set<String> methods = new HashSet<>();
  private final List<String> imports = new ArrayList<>();
  private final Set<String> words = new HashSet<>();
  private final List<Integer> importTokens = new ArrayList<>();
  private final Set<String> wordsOutsideImports = new HashSet<>();
  private int lastImportedToken = -1;
  private String folder = "";
  private int braces;
  private int declarationStart;
  private @Nullable String topLevel;

  /** The type whose header is being read: from its name to its opening brace. */
  private @Nullable String header;

  private int headerBrackets;
  private boolean inSupertypes;

  OutlineReader(JavaTokens tokens) {
    this.tokens = tokens;
  }

  SourceOutline read() {
    for (int at = 0; at < tokens.size(); at++) {
      if (tokens.isWord(at)) {
        word(at);
      } else {
        punctuation(at);
      }
    }
    if (topLevel != null) {
      endDeclaration(tokens.size() - 1);
    }
    return new SourceOutline(
        folder,
        types,
        supertypes,
        methods,
        imports,
        importDeclarations(),
        words,
        NewerSyntax.in(tokens));
  }

  private List<SourceOutline.ImportDeclaration> importDeclarations() {
    List<SourceOutline.ImportDeclaration> declarations = new ArrayList<>();
    for (int at : importTokens) {
      int first = firstImportedToken(at);
      int last = tokens.lastOfName(first);
      boolean wildcard = tokens.is(last + 1, ".") && tokens.is(last + 2, "*");
      int semicolon = last + (wildcard ? 3 : 1);
      if (tokens.is(semicolon, ";")) {
        declarations.add(
            new SourceOutline.ImportDeclaration(
                name(first),
                wildcard,
                wildcard || !wordsOutsideImports.contains(tokens.get(last)),
                tokens.end(at) - "import".length(),
                tokens.end(semicolon)));
      }
    }
    return declarations;
  }

  private int firstImportedToken(int keyword) {
    return tokens.is(keyword + 1, "static") ? keyword + 2 : keyword + 1;
  }

  private void word(int at) {
    String word = tokens.get(at);
    words.add(word);
    if (at > lastImportedToken) {
      wordsOutsideImports.add(word);
    }
    if (braces == 0 && word.equals("package") && !tokens.is(at - 1, ".")) {
      folder = name(at + 1).replace('.', '/') + "/";
    } else if (braces == 0 && word.equals("import") && !tokens.is(at - 1, ".")) {
      imports.add(name(firstImportedToken(at)));
      importTokens.add(at);
      lastImportedToken = tokens.lastOfName(firstImportedToken(at));
    } else if (namesType(at)) {
      beginType(word);
    } else if (header != null) {
      headerWord(header, at);
    } else if (word.equals("new")) {
      int last = tokens.lastOfName(tokens.is(at - 1, ".") ? at : at + 1);
      if (tokens.is(last + 1, "(") && tokens.is(last + 2, ")") && tokens.is(last + 3, "{")) {
        supertypesOf(ANONYMOUS).add(tokens.get(last));
      }
    } else if (tokens.is(at + 1, "(") && endsResultType(at - 1)) {
      methods.add(word);
    }
  }

  private boolean namesType(int at) {
    if (tokens.is(at - 1, "record")) {
      return tokens.is(at + 1, "(") || tokens.is(at + 1, "<");
    }
    return TYPE_KEYWORDS.contains(tokens.get(at - 1)) && !tokens.is(at - 2, ".");
  }

  private boolean endsResultType(int at) {
    return tokens.isWord(at)
        ? !NOT_RESULTS.contains(tokens.get(at))
        : tokens.is(at, "]") || (tokens.is(at, ">") && !tokens.is(at - 1, "-"));
  }

  private void beginType(String name) {
    header = name;
    headerBrackets = 0;
    inSupertypes = false;
    supertypes.putIfAbsent(name, new HashSet<>());
    if (braces == 0 && topLevel == null) {
      topLevel = name;
    }
  }

  private void headerWord(String type, int at) {
    if (headerBrackets > 0) {
      return;
    }
    switch (tokens.get(at)) {
      case "extends", "implements" -> inSupertypes = true;
      case "permits" -> inSupertypes = false;
      default -> {
        if (inSupertypes && !tokens.is(at + 1, ".") && !tokens.is(at - 1, "@")) {
          supertypesOf(type).add(tokens.get(at));
        }
      }
    }
  }

  private void punctuation(int at) {
    switch (tokens.get(at)) {
      case "<", "(" -> headerBrackets++;
      case ">", ")" -> headerBrackets--;
      case "{" -> {
        header = headerBrackets > 0 ? header : null;
        braces++;
      }
      case "}" -> {
        braces = Math.max(0, braces - 1);
        // The braces of an annotation's array end no declaration.
        if (braces == 0 && !tokens.is(at + 1, ")") && !tokens.is(at + 1, ",")) {
          endDeclaration(at);
        }
      }
      case ";" -> {
        header = null;
        if (braces == 0) {
          endDeclaration(at);
        }
      }
      default -> {}
    }
  }

  private void endDeclaration(int at) {
    if (topLevel != null) {
      types.add(new SourceOutline.TopLevelType(topLevel, declarationStart, tokens.end(at)));
    }
    topLevel = null;
    declarationStart = tokens.end(at);
  }

  private Set<String> supertypesOf(String type) {
    return supertypes.computeIfAbsent(type, unused -> new HashSet<>());
  }

  private String name(int first) {
    StringBuilder name = new StringBuilder();
    int last = tokens.lastOfName(first);
    for (int at = first; at <= last; at++) {
      name.append(tokens.get(at));
    }
    return name.toString();
  }
}
