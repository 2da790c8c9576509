# Why a fit stops the build
fit_not_converged: >-
  L'estimation de la strate {{ stratum }} ({{ 'robust' if tau is none else 'tau ' ~ tau | figures(3) }}) n'a pas
  convergé en {{ attempts }} essais : R-hat {{ r_hat | number(3) }}, {{ effective_draws | number }} tirages effectifs,
  {{ divergences }} divergences. Vérifiez ses effectifs et flow_bounds, écartez-la, ou changez le paramètre seed.
flow_bounds_too_low: >-
  flow_bounds s'arrête à {{ highest | number }}, alors qu'un flux vaut au moins {{ needed | number }}. Relevez la borne
  supérieure, ou retirez ce paramètre.
