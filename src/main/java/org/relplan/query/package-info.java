/** How a query declares itself and receives its inputs. The packages beneath hold the queries of each subject. */
@NullMarked
package org.relplan.query;

import org.jspecify.annotations.NullMarked;
