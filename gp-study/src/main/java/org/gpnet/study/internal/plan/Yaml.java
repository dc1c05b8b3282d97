package org.gpnet.study.internal.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** The nodes of a YAML or JSON file, with their lines. No tag makes an object of any class. */
final class Yaml {
  private static final int MOST_BYTES = 1 << 20;

  final String text;
  private final Path file;

  Yaml(Path file) {
    this.file = file;
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new BadInputException(file + " is too large for a plan; data go under 'data' in one");
      }
      this.text =
          UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString().replace("\uFEFF", "");
    } catch (NoSuchFileException e) {
      throw new BadInputException("the plan " + file + " does not exist", e);
    } catch (CharacterCodingException e) {
      throw new BadInputException("the plan " + file + " is not text in UTF-8", e);
    } catch (IOException e) {
      throw new BadInputException("cannot read the plan " + file + ": " + e.getMessage(), e);
    }
  }

  Node root() {
    // JSON may be indented with tabs, and YAML may not.
    String source = text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text;
    try {
      return new Compose(LoadSettings.builder().build())
          .composeString(source)
          .orElseThrow(() -> new Place(file, 1).refusal("the plan is empty"));
    } catch (MarkedYamlEngineException e) {
      Place place = place(e.getProblemMark());
      String line = text.lines().skip(place.line() - 1L).findFirst().orElse("");
      throw place.refusal(
          "this is not valid YAML: "
              + e.getProblem()
              + (line.matches(".*\\{.*\\w\\[.*")
                  ? "; inside { }, put a name such as \"f[1]\" in quotes"
                  : ""));
    } catch (YamlEngineException e) {
      throw new BadInputException(file + " is not valid YAML: " + e.getMessage(), e);
    } catch (StackOverflowError e) {
      throw new BadInputException(file + " is nested too deeply for a plan", e);
    }
  }

  Place place(Node node) {
    return place(node.getStartMark());
  }

  private Place place(Optional<Mark> mark) {
    return new Place(file, mark.map(Mark::getLine).orElse(0) + 1);
  }

  /** The pairs of a mapping by key. The example shows the user what one looks like here. */
  Map<String, NodeTuple> pairs(Node node, String example) {
    if (!(node instanceof MappingNode mapping)) {
      throw place(node).refusal("expected keys with values, such as '" + example + "'");
    }
    Map<String, NodeTuple> pairs = new LinkedHashMap<>();
    for (NodeTuple pair : mapping.getValue()) {
      String key = value("a key", pair.getKeyNode()).text();
      if (pairs.put(key, pair) != null) {
        throw place(pair.getKeyNode()).refusal(Words.quote(key) + " is given twice");
      }
    }
    return pairs;
  }

  /** The items of a list, or else the node alone. */
  List<Node> items(String key, Node node) {
    List<Node> items = node instanceof SequenceNode list ? list.getValue() : List.of(node);
    if (items.isEmpty()) {
      throw place(node).refusal(key + " is an empty list");
    }
    return items;
  }

  Value value(String key, Node node) {
    if (!(node instanceof ScalarNode scalar)) {
      throw place(node).refusal(key + " must be a single value here");
    }
    if (scalar.getValue().isEmpty()) {
      throw place(node).refusal(key + " has no value");
    }
    return new Value(key, List.of(scalar.getValue()), place(node));
  }
}
