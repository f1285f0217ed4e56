package org.gaitbook.document;

import java.util.List;

/**
 * A whole report.
 *
 * @param byline lines beneath the title, such as the authors
 * @param banner a warning for every page and every exported table and figure, or empty
 */
public record Document(String title, List<String> byline, String banner, List<Section> sections) {}
