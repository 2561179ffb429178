/** What scripts compute with: quantities, lists, tables and records, their types, and how each describes itself. */
@NullMarked
package org.relplan.value;

import org.jspecify.annotations.NullMarked;
