package io.ident.internal.kernel;

/** Whether the processor fuses multiply and add. If not, the JDK does it in {@code BigDecimal}. */
final class FusedMultiplyAdd {
  static final boolean IS_INSTRUCTION = askTheJvm();

  private FusedMultiplyAdd() {}

  /** Asks by reflection, so that the module need not require {@code jdk.management}. */
  private static boolean askTheJvm() {
    try {
      Class<?> type = Class.forName("com.sun.management.HotSpotDiagnosticMXBean");
      Object bean =
          Class.forName("java.lang.management.ManagementFactory")
              .getMethod("getPlatformMXBean", Class.class)
              .invoke(null, type);
      Object option = type.getMethod("getVMOption", String.class).invoke(bean, "UseFMA");
      return "true".equals(option.getClass().getMethod("getValue").invoke(option));
    } catch (ReflectiveOperationException | RuntimeException unknown) {
      return false;
    }
  }
}
