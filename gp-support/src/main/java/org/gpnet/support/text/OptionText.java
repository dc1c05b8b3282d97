package org.gpnet.support.text;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gpnet.network.BadInputException;

/** The values of a reader's options, as a command line or a plan spells them. */
public final class OptionText {
  private OptionText() {}

  /** The constant that is spelled so, in any case and with hyphens. */
  public static <E extends Enum<E>> E choice(String option, String value, E[] choices) {
    List<String> names = new ArrayList<>();
    for (E choice : choices) {
      String name = choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
      if (name.equalsIgnoreCase(value)) {
        return choice;
      }
      names.add(name);
    }
    throw new BadInputException(
        option + " must be one of " + String.join(", ", names) + ", not '" + value + "'");
  }

  /** One character, or its name. */
  public static char character(String option, String value) {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "point" -> '.';
      default -> {
        if (value.length() != 1) {
          throw new BadInputException(option + " must be one character, not '" + value + "'");
        }
        yield value.charAt(0);
      }
    };
  }

  /** The encoding of this name. */
  public static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "--encoding '" + name + "' is not known; try utf-8, utf-16le or windows-1252", e);
    }
  }
}
