# Synthetic figures, one a page.
set terminal pdfcairo size 12cm,9cm
set output "gnuplot.pdf"
set datafile separator ","
f = "synthetic.csv"
set xlabel "Synthetic x"; set ylabel "Synthetic y"
set xrange [0:10]; set yrange [0:100]
plot f skip 1 u 1:2 t "A", "" skip 1 u 1:3 t "B", "" skip 1 u 1:4 t "C"
set grid; set key left box
plot f skip 1 u 1:2:5 w yerrorbars pt 7 t "A", "" skip 1 u 1:3 w lp pt 8 t "B", "" skip 1 u 1:4 pt 5 t "C", 8*x dt 2 t "Model"
set logscale xy; set xrange [20:1]; set yrange [1:1000]; set format y "10^{%L}"; set key outside right nobox
plot f skip 1 u 1:2 pt 6 t "A", "" skip 1 u 1:3 pt 11 t "B", "" skip 1 u 1:4 pt 12 t "C"
unset logscale; unset grid; set format y "%g"; set xrange [0:10]; set yrange [0:50]; set key inside right
plot f skip 1 u 1:2 pt 4 t "A"
plot f skip 1 u 1:2:5 w yerrorbars pt 1 ps 0.5 t "A"
