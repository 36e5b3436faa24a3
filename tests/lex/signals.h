/* Makes standard input a pipe that a timer feeds, so that a signal interrupts each wait for it. */
#include <signal.h>
#include <sys/time.h>
#include <unistd.h>

static int ends[2];

static void feed(int number) {
  static const char *const pieces[] = {"", "ab", "", "cd e", "f\ng", "", "h", ""};
  static unsigned fed;
  (void)number;
  if (fed == sizeof pieces / sizeof *pieces) close(ends[1]);
  if (fed < sizeof pieces / sizeof *pieces && write(ends[1], pieces[fed], strlen(pieces[fed])) < 0) _exit(1);
  fed++;
}

static void start_feeding(void) {
  static struct sigaction action;
  struct itimerval timer = {{0, 5000}, {0, 5000}};
  action.sa_handler = feed;
  if (pipe(ends) || dup2(ends[0], 0) || sigaction(SIGALRM, &action, NULL) || setitimer(ITIMER_REAL, &timer, NULL)) exit(1);
}
