package org.gaitbook.document;

import java.util.List;

/** A heading and what stands under it, which may hold further sections. */
public record Section(String heading, List<Block> blocks) implements Block {}
