package org.fmcit.search.internal.stage;

import java.util.List;
import java.util.Optional;
import org.fmcit.CiTest;
import org.fmcit.Determination;
import org.fmcit.search.Knowledge;

/**
 * What a search is given, besides its data and settings.
 *
 * @param screen absent if no stage asks a screen
 * @param guarded whether independences are checked against the cells
 * @param determinations those of the whole table, also where a subsample is searched
 */
public record Inputs(
    CiTest test,
    Optional<CiTest> screen,
    Knowledge knowledge,
    boolean guarded,
    List<Determination> determinations) {}
