# Why a fit stops the build
fit_not_converged: >-
  The fit of stratum {{ stratum }} ({{ 'robust' if tau is none else 'tau ' ~ tau | figures(3) }}) did not converge in
  {{ attempts }} attempts: R-hat {{ r_hat | number(3) }}, {{ effective_draws | number }} effective draws,
  {{ divergences }} divergences. Check its counts and flow_bounds, leave it out, or try another seed.
flow_bounds_too_low: >-
  flow_bounds ends at {{ highest | number }}, but some flow must be at least {{ needed | number }}. Raise the upper
  bound, or remove the setting.
