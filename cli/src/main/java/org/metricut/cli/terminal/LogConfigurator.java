package org.metricut.cli.terminal;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import ch.qos.logback.core.spi.FilterReply;
import ch.qos.logback.core.status.NopStatusListener;
import org.slf4j.Marker;

/**
 * Sends the libraries' log to {@link StandardError}. Logback finds it as a service, which spares it
 * the search for an XML file and the parser's start. It is public for that reason alone.
 */
public final class LogConfigurator extends ContextAwareBase implements Configurator {
  /** For the service loader. */
  public LogConfigurator() {}

  @Override
  public ExecutionStatus configure(LoggerContext loggers) {
    // Logback would print remarks about itself on standard output.
    loggers.getStatusManager().add(new NopStatusListener());
    MessageAppender appender = new MessageAppender();
    appender.setContext(loggers);
    appender.start();
    Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
    root.setLevel(Level.INFO);
    loggers.addTurboFilter(new VerboseFilter());
    root.addAppender(appender);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  /** It asks each time, since one process may run many commands. */
  private static final class VerboseFilter extends TurboFilter {
    @Override
    public FilterReply decide(
        Marker marker,
        Logger logger,
        Level level,
        String format,
        Object[] values,
        Throwable cause) {
      return Level.DEBUG.equals(level)
              && StandardError.verbosity() == StandardError.Verbosity.VERBOSE
          ? FilterReply.ACCEPT
          : FilterReply.NEUTRAL;
    }
  }

  private static final class MessageAppender extends AppenderBase<ILoggingEvent> {
    @Override
    protected void append(ILoggingEvent event) {
      if (event.getLevel().isGreaterOrEqual(Level.WARN)) {
        StandardError.warning(event.getFormattedMessage());
      } else if (event.getLevel().isGreaterOrEqual(Level.INFO)) {
        StandardError.note(event.getFormattedMessage());
      } else {
        StandardError.progress(event.getFormattedMessage());
      }
    }
  }
}
