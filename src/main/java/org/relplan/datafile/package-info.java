/** Reads text files and workbooks into tables, and writes files whole or not at all. */
@NullMarked
package org.relplan.datafile;

import org.jspecify.annotations.NullMarked;
