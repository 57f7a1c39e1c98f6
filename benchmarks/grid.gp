\\ The job of `cascadefree compute --forbidden all` in PARI/GP: for each system one line with its
\\ characteristic polynomial, 20 terms, factors, reduced generating function and growth rate.

carries(k, N) =
{
  my(ways = ((x^N - 1) / (x - 1))^k);
  matrix(k, k, to, from, sum(s = max(0, (to - 1) * N - from + 1), to * N - from, polcoef(ways, s)));
}

report(k, N, T, kept) =
{
  my(M = vecextract(T, kept, kept), chi = charpoly(M), w = vector(#M, i, 1), a = vector(20), f);
  for(L = 1, 20, a[L] = w[1]; w *= M);
  f = (Pol(a[1..#M]) * chi) \ x^#M / chi;
  print(k, ";", N, ";", kept, ";", Vec(chi), ";", a, ";", factor(chi), ";", f, ";",
        vecmax(polrootsreal(denominator(f))));
}

run(greatest_k, greatest_N) =
{
  for(k = 2, greatest_k, for(N = 2, greatest_N,
    my(T = carries(k, N));
    forstep(kept = 1, 2^k - 3, 2, report(k, N, T, kept))));
}
