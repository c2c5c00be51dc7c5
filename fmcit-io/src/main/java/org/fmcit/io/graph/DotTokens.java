package org.fmcit.io.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fmcit.internal.message.Words;

/** Splits DOT or dagitty text into names, edge symbols and punctuation. */
final class DotTokens {
  /** What a token is. A word is a name without quotes, and so may be a keyword. */
  enum Type {
    WORD,
    QUOTED,
    EDGE,
    PUNCTUATION,
    END
  }

  record Token(Type type, String text, int line) {
    boolean is(String punctuation) {
      return type == Type.PUNCTUATION && text.equals(punctuation);
    }

    boolean isKeyword(String keyword) {
      return type == Type.WORD && text.equalsIgnoreCase(keyword);
    }

    boolean isName() {
      return type == Type.WORD || type == Type.QUOTED;
    }
  }

  private static final String LETTERS = "[\\p{L}\\p{M}\\p{N}_.%]++";
  private static final Pattern WORD = Pattern.compile("-?" + LETTERS + "(?:-" + LETTERS + ")*+");
  private static final Pattern EDGE = Pattern.compile(Sketch.Ends.SYMBOL);
  private static final Pattern BLANK = Pattern.compile("\\s++|(?:#|//)[^\\n]*+|(?s:/\\*.*?\\*/)");

  /** Word processors curl the quotes. */
  private static final String OPENING = "\"'“‘";

  private static final String CLOSING = "\"'”’";

  private final String text;
  private final boolean dot;
  private final Sketch sketch;
  private final List<Token> tokens = new ArrayList<>();
  private int at;
  private int line = 1;

  private DotTokens(String text, boolean dot, Sketch sketch) {
    this.text = text;
    this.dot = dot;
    this.sketch = sketch;
  }

  /** The tokens, the last of which is the end. Only DOT has escapes other than that of a quote. */
  static List<Token> of(String text, boolean dot, Sketch sketch) {
    return new DotTokens(text, dot, sketch).all();
  }

  private List<Token> all() {
    Matcher blank = BLANK.matcher(text);
    Matcher edge = EDGE.matcher(text);
    Matcher word = WORD.matcher(text);
    while (at < text.length()) {
      char c = text.charAt(at);
      if (isNext(blank)) {
        skipTo(blank.end());
      } else if (isNext(edge)) {
        add(Type.EDGE, edge.group(), edge.end());
      } else if (isNext(word)) {
        add(Type.WORD, word.group(), word.end());
      } else if (OPENING.indexOf(c) >= 0) {
        quoted(CLOSING.charAt(OPENING.indexOf(c)));
      } else if (c == '<') {
        html();
      } else if ("{}[]=;,:+".indexOf(c) >= 0) {
        add(Type.PUNCTUATION, String.valueOf(c), at + 1);
      } else {
        throw sketch.error(
            line,
            Words.quote(Character.toString(text.codePointAt(at)))
                + " cannot stand here. An arrow is ->, and a name with such a character needs"
                + " double quotes.");
      }
    }
    int last = tokens.isEmpty() ? 1 : tokens.get(tokens.size() - 1).line();
    tokens.add(new Token(Type.END, "", last));
    return tokens;
  }

  private boolean isNext(Matcher matcher) {
    return matcher.region(at, text.length()).lookingAt();
  }

  private void quoted(char closing) {
    StringBuilder name = new StringBuilder();
    for (int i = at + 1; i < text.length(); i++) {
      char c = text.charAt(i);
      char next = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
      if (c == closing) {
        add(Type.QUOTED, name.toString(), i + 1);
        return;
      }
      if (c == '\\' && (next == closing || next == '\n' || (dot && "\\n".indexOf(next) >= 0))) {
        name.append(next == '\n' ? "" : next == 'n' ? "\n" : next);
        i++;
      } else {
        name.append(c);
      }
    }
    throw sketch.error(line, "A quote opens here and is never closed.");
  }

  private void html() {
    int depth = 0;
    for (int i = at; i < text.length(); i++) {
      depth += text.charAt(i) == '<' ? 1 : text.charAt(i) == '>' ? -1 : 0;
      if (depth == 0) {
        add(Type.QUOTED, text.substring(at + 1, i).replaceAll("<[^<>]*+>", ""), i + 1);
        return;
      }
    }
    throw sketch.error(line, "'<' cannot stand here. An arrow to the left is <-.");
  }

  private void add(Type type, String content, int end) {
    tokens.add(new Token(type, content, line));
    skipTo(end);
  }

  private void skipTo(int end) {
    for (; at < end; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
  }
}
