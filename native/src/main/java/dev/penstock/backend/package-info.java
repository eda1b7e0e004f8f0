/** What the backends share: loading bundled libraries, and running native solves so that they can be stopped. Internal. */
@NullMarked
package dev.penstock.backend;

import org.jspecify.annotations.NullMarked;
