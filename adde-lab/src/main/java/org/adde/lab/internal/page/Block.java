package org.adde.lab.internal.page;

import java.util.List;
import java.util.stream.Stream;

/** A part of a page. Its text is plain, and is escaped when it is written. */
public sealed interface Block
        permits Table, Block.Headline, Block.Paragraph, Block.Verbatim, Block.Charts, Block.Fold, Block.Section {

    /** The blocks within this one. */
    default List<Block> parts() {
        return List.of();
    }

    /** This block and all within it, in order. */
    default Stream<Block> flattened() {
        return Stream.concat(Stream.of(this), parts().stream().flatMap(Block::flattened));
    }

    /** The one sentence that a reader should take away. */
    record Headline(String text) implements Block {}

    /** Running text. */
    record Paragraph(String text) implements Block {}

    /** Lines as a program has printed them. */
    record Verbatim(String text) implements Block {}

    /** Charts side by side. */
    record Charts(List<? extends Figure> charts) implements Block {}

    /** Blocks that a reader can fold away under their title. */
    record Fold(String title, boolean open, List<Block> parts) implements Block {}

    /** Blocks under a heading. */
    record Section(String title, List<Block> parts) implements Block {}
}
