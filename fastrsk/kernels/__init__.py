"""Private: Numba only, grouped by the mathematics. Arrays in, arrays filled, no checks.

Each package opens with its map: the textbook algorithm, its source, which file runs when and why,
and the words that it uses. The code that drives it has the same name, on a floor above.

=============  ==========================================================  =======================
package        mathematics                                                 driven from
=============  ==========================================================  =======================
words          Schensted's row insertion and its inverse                   `engines.words`
lis            patience sorting                                            `engines.lis`
matrices       Knuth's correspondence, by Fomin's local rule               `engines.matrices`
dominoes       Garfinkle's domino insertion                                `engines.dominoes`
family         the insertions of Berele, Sagan and Worley, and others      `engines.family`
hook_walks     Greene, Nijenhuis and Wilf's walks, for tableaux or shapes  `engines.hook_walks`
permutations   random permutations and words, uniform or not               `engines.permutations`
random_walks   running sums, and their subsequences                        `engines.random_walks`
random_shapes  Jack-Plancherel, Schur-Weyl and uniform shapes              `engines.random_shapes`
tableaux       bumping and jeu de taquin on given tableaux                 `tableaux.bulk`
posets         linear extensions: ranked, and random                       `posets.ranks`
shapes         the abacus, hook lengths, the Littlewood-Richardson rule    `shapes`
=============  ==========================================================  =======================

`logarithm` serves whatever must round alike on every machine. For experiments, `tally` counts the
values of a statistic, and `exact_sums` adds up the powers of floats. `decimals` reads numbers from
text, for `cli.reading`.
"""
