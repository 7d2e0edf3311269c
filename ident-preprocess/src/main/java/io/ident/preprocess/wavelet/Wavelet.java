package io.ident.preprocess.wavelet;

/** Haar's wavelet, and Daubechies' with 2 to 10 vanishing moments. */
public enum Wavelet {
  HAAR,
  DB2,
  DB3,
  DB4,
  DB5,
  DB6,
  DB7,
  DB8,
  DB9,
  DB10
}
