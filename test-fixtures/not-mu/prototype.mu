; twice a number

(function double [
  (n:integer <- next-input)
  (twice:integer <- add n:integer n:integer)
  (zero?:boolean <- equal n:integer 0:literal)
  (half:integer <- divide n:integer 2:literal)
  (reply twice:integer)
])
