package taba.grader.support;

import java.nio.charset.Charset;
import java.util.Optional;

/** A code page that editors still save in, with a measure of how natural a text looks in it. */
enum LegacyCodePage {
  // A tie goes to the earlier one.
  WESTERN("Windows-1252", "windows-1252"),
  CYRILLIC("Windows-1251", "windows-1251"),
  SIMPLIFIED_CHINESE("GBK", "GBK"),
  JAPANESE("Shift-JIS", "windows-31j"),
  KOREAN("EUC-KR", "x-windows-949"),
  TRADITIONAL_CHINESE("Big5", "x-windows-950");

  private static final double FREQUENT = 1;
  private static final double COMMON = 0.8;
  private static final double POSSIBLE = 0.5;
  private static final double RARE = 0.3;

  private static final String WESTERN_SIGNS = "\u00A0‘’“”–—…€§°×÷«»¿¡£©²·•";

  /** GBK, EUC-KR and Big5 share their byte ranges, so only frequent characters tell them apart. */
  private static final String FREQUENT_CHARACTERS =
      "的一是不了在有个個这這中为為到和以要用时時来來就也出可对對后後下上前从從第数數列表结結果返回递遞归歸迴"
          + "调調函方法元素值计計算长長度空如则則否当當最右左索引链鏈节節点點开開始束输輸入测測试試错錯误誤功能成"
          + "이다는의에을를가한하고지서로기리스트사수자도대정시인으면나어있없값결과재귀함호출반환길요소개번째끝뒤앞"
          + "빈니합입력카운터덱계산오른쪽왼부까해주세안녕";

  private final String label;
  private final String charsetName;

  LegacyCodePage(String label, String charsetName) {
    this.label = label;
    this.charsetName = charsetName;
  }

  /** The name that editors show. */
  String label() {
    return label;
  }

  /** Empty if the bytes are not well formed in it, or this Java lacks it. */
  Optional<String> decode(byte[] bytes) {
    return Charset.isSupported(charsetName)
        ? TextDecoder.strictly(bytes, Charset.forName(charsetName))
        : Optional.empty();
  }

  /** From 0 to 1: how usual the text's characters beyond ASCII are, on average. */
  double plausibility(String text) {
    Charset charset = Charset.forName(charsetName);
    double sum = 0;
    int count = 0;
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > 0x7F) {
        count++;
        sum +=
            switch (this) {
              case WESTERN -> western(text, at);
              case CYRILLIC -> cyrillic(text, at);
              default -> eastAsian(text.charAt(at), charset);
            };
      }
    }
    return sum / Math.max(1, count);
  }

  /** Accented letters stand among ASCII ones, and signs stand alone. */
  private static double western(String text, int at) {
    char character = text.charAt(at);
    char before = charAt(text, at - 1);
    char after = charAt(text, at + 1);
    boolean alone = before <= 0x7F && after <= 0x7F;
    if (WESTERN_SIGNS.indexOf(character) >= 0) {
      return alone || before == character || after == character ? FREQUENT : POSSIBLE;
    } else if (character < 'À' || character > 'ÿ') {
      return alone ? POSSIBLE : 0;
    } else if (alone) {
      return FREQUENT;
    }
    return isAsciiLetter(before) || isAsciiLetter(after) ? COMMON : RARE;
  }

  /** Words are mostly in lower case, and hold no ASCII letters. */
  private static double cyrillic(String text, int at) {
    if (!isCyrillicLetter(text.charAt(at))) {
      return WESTERN_SIGNS.indexOf(text.charAt(at)) >= 0 ? POSSIBLE : 0;
    } else if (!isCyrillicLetter(charAt(text, at - 1)) && !isCyrillicLetter(charAt(text, at + 1))) {
      return RARE;
    } else if (isAsciiLetter(charAt(text, at - 1)) || isAsciiLetter(charAt(text, at + 1))) {
      return POSSIBLE;
    } else if (Character.isLowerCase(text.charAt(at))) {
      return FREQUENT;
    }
    return Character.isLowerCase(charAt(text, at - 1)) ? 0 : COMMON;
  }

  /** Each standard puts its punctuation and its everyday characters in ranges of their own. */
  private double eastAsian(char character, Charset charset) {
    byte[] bytes = String.valueOf(character).getBytes(charset);
    if (bytes.length != 2) {
      return RARE;
    }
    int lead = Byte.toUnsignedInt(bytes[0]);
    boolean euc = Byte.toUnsignedInt(bytes[1]) >= 0xA1;
    boolean common =
        switch (this) {
          case JAPANESE -> lead <= 0x83 || (lead >= 0x88 && lead <= 0x98);
          case TRADITIONAL_CHINESE -> lead >= 0xA1 && lead <= 0xC6;
          default ->
              euc
                  && (lead == 0xA1
                      || lead == 0xA3
                      || (lead >= 0xB0 && lead <= (this == KOREAN ? 0xC8 : 0xD7)));
        };
    if (!common) {
      return RARE;
    }
    return FREQUENT_CHARACTERS.indexOf(character) >= 0 ? FREQUENT : COMMON;
  }

  private static char charAt(String text, int at) {
    return at < 0 || at >= text.length() ? ' ' : text.charAt(at);
  }

  private static boolean isAsciiLetter(char character) {
    return character <= 0x7F && Character.isLetter(character);
  }

  private static boolean isCyrillicLetter(char character) {
    return (character >= 'А' && character <= 'я') || "ёЁіІїЇєЄў".indexOf(character) >= 0;
  }
}
