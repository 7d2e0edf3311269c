/** A Spark job around one identity method. */
@NullMarked
package com.example.spark;

import org.jspecify.annotations.NullMarked;
