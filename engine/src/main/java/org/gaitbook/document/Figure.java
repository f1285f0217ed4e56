package org.gaitbook.document;

import java.util.List;

/**
 * One or more panels under one caption, with one legend. Figures are numbered in the order in which a document holds
 * them.
 *
 * @param id a name for its own file and for links, unique in a document
 * @param caption without "Figure 1."
 */
public record Figure(String id, String caption, List<Plot> panels) implements Block {}
