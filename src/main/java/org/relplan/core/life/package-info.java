/** Life distributions, censored observations, models of life against stress, and their fit by maximum likelihood. */
@NullMarked
package org.relplan.core.life;

import org.jspecify.annotations.NullMarked;
