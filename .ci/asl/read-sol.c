/* Reads STUB.nl and STUB.sol with the AMPL Solver Library. Prints the status code, the objective and the violation
   that the library computes at our point, and the first dual value or "none". */
#include "asl.h"

int main(int argc, char **argv) {
  ASL *asl = ASL_alloc(ASL_read_fg);
  real *x = 0, *duals = 0, violation = 0;
  fint error = 0;
  if (argc != 2) return 2;
  fg_read(jac0dim(argv[1], (fint)strlen(argv[1])), 0);
  if (!read_soln(&x, &duals) || !x) return 1;
  real objective = objval(0, x, &error);
  for (int k = 0; k < n_con; k++) {
    real body = conival(k, x, &error);
    violation = fmax(violation, fmax(LUrhs[2 * k] - body, body - LUrhs[2 * k + 1]));
  }
  printf("%d %.9g %.9g ", solve_result_num, objective, violation);
  if (duals) printf("%.9g\n", duals[0]);
  else puts("none");
  return error != 0;
}
