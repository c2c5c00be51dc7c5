package org.fmcit.search.internal.skeleton;

import java.util.Set;
import org.fmcit.Query;

/** The queries that the main test got about the edges that outlasted a budgeted search. */
record AskedQueries(Set<Query> queries) {}
