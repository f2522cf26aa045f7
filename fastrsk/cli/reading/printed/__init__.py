"""What systems print for people to read, which is known by its marks.

`transcripts` has prompts, `sections` the lines that name a matrix or a part of one, `frames` the
labelled rows of R and pandas, `blocks` R's wide tables without such marks, `vectors` R's [1], and
`boxes` matrices drawn with brackets. `lossy` refuses what does not show all of the data.
"""
