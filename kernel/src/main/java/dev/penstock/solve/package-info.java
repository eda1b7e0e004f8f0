/** The interface that backends implement, and the strategies that drive them. Internal. */
@NullMarked
package dev.penstock.solve;

import org.jspecify.annotations.NullMarked;
