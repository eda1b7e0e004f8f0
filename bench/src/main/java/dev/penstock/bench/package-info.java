/** JMH benchmarks, on the Spanish example and its synthetic series. Internal. */
@NullMarked
package dev.penstock.bench;

import org.jspecify.annotations.NullMarked;
