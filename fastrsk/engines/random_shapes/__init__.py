"""Shapes under the Jack-Plancherel, the Schur-Weyl and the uniform measure."""
