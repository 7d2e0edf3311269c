package com.example.goodsin;

import io.ident.Execution;
import io.ident.audit.LoggedResult;
import io.ident.audit.ResultLog;
import io.ident.identity.Expectation;
import io.ident.identity.IdentityJudgement;
import io.ident.identity.IdentityMethod;
import io.ident.spectrum.Spectrum;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.List;

/** Decides on deliveries. One instance serves all threads. */
final class GoodsIn {
  private final IdentityMethod method;
  private final ResultLog log;

  /** Refuses to start with a method that quality assurance has not signed. */
  GoodsIn(Path methodFile, PublicKey qualityAssurance, Path logFile) {
    method = IdentityMethod.load(methodFile, List.of(qualityAssurance));
    log = ResultLog.at(logFile);
  }

  /** Tells whether a drum may be released. One that could not be judged or logged may not. */
  boolean mayRelease(Spectrum drum, String label, String operator) {
    // Unlike verify, this returns a refusal for a spectrum that cannot be judged, to be logged too.
    IdentityJudgement judgement =
        method.judgeAll(List.of(drum), Expectation.group(label), Execution.callingThread()).get(0);
    log.append(LoggedResult.of(operator, method, drum, judgement));
    return judgement.passed();
  }
}
