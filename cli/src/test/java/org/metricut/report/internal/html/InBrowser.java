package org.metricut.report.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.CommandRun;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/**
 * The base of tests that drive a page in headless Chromium, if that and its driver are on the PATH.
 * Those of one run share a browser. After each, the page must have logged nothing and loaded
 * nothing.
 */
@Tag("slow")
abstract class InBrowser {
  static ChromeDriver browser;

  /** JUnit closes what its root store holds when the last test has run. */
  @RegisterExtension
  static final BeforeAllCallback SESSION =
      context -> {
        if (browser == null) {
          browser = start();
          AutoCloseable quit = InBrowser::quit;
          context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).put(InBrowser.class, quit);
        }
      };

  @TempDir Path folder;

  /** Maven's forks end a run after each class, so the next must start a browser again. */
  private static void quit() {
    browser.quit();
    browser = null;
  }

  private static ChromeDriver start() {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = onPath("chromedriver");
    assumeTrue(
        chromium.isPresent() && driver.isPresent(), "no Chromium and chromedriver on the PATH");
    // Selenium warns that it has no DevTools bindings for this release; none are used.
    java.util.logging.Logger.getLogger("").setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-dev-shm-usage",
        "--window-size=1366,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability("goog:loggingPrefs", logs);
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
  }

  @AfterEach
  void noConsoleMessageAndNoRequest() throws IOException {
    assertEquals(List.of(), browser.manage().logs().get(LogType.BROWSER).getAll());
    List<String> requests = new ArrayList<>();
    for (LogEntry entry : browser.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = CommandRun.parse(entry.getMessage()).get("message");
      if (event.get("method").asText().equals("Network.requestWillBeSent")
          && event.at("/params/documentURL").asText().startsWith("file:")) {
        requests.add(event.at("/params/request/url").asText());
      }
    }
    requests.removeIf(url -> url.startsWith("data:"));
    assertEquals(List.of(browser.getCurrentUrl()), requests);
  }

  /** Runs a command that must exit with this code, and opens its report. */
  void open(int code, Object... command) {
    Path report = folder.resolve("plan.html");
    CommandRun.of(Stream.concat(Stream.of(command), Stream.of("--report", report)).toArray())
        .exits(code);
    browser.get(report.toUri().toString());
  }

  static void choose(String scenario) {
    browser.findElements(By.tagName("option")).get(texts("option").indexOf(scenario)).click();
  }

  static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(element -> element.getDomProperty("textContent"))
        .toList();
  }

  static List<String> shown(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .filter(WebElement::isDisplayed)
        .map(WebElement::getText)
        .toList();
  }

  static List<String> attributes(String selector, String name) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(element -> element.getDomAttribute(name))
        .toList();
  }

  /** Lays pages out as a screen of this width does, until the test ends. */
  static void screenWidth(int pixels) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", pixels, "height", 844, "deviceScaleFactor", 1, "mobile", false));
  }

  @AfterEach
  void usualScreen() {
    browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
  }

  /** Whether all that a selector finds lies between the sides of the screen. */
  static boolean withinWidth(String selector) {
    return (Boolean)
        browser.executeScript(
            "const width = document.documentElement.clientWidth;"
                + "return document.documentElement.scrollWidth <= width"
                + " && [...document.querySelectorAll(arguments[0])]"
                + ".every(element => element.getBoundingClientRect().right <= width)",
            selector);
  }

  /** Prints the page as its own style asks, and returns what pdftotext makes of the PDF. */
  List<String> printed(String... modes) throws IOException, InterruptedException {
    assumeTrue(onPath("pdftotext").isPresent(), "no pdftotext on the PATH");
    Object pdf =
        browser.executeCdpCommand("Page.printToPDF", Map.of("preferCSSPageSize", true)).get("data");
    Path file = Files.write(folder.resolve("print.pdf"), Base64.getDecoder().decode((String) pdf));
    List<String> texts = new ArrayList<>();
    for (String mode : modes) {
      Path text = folder.resolve("print.txt");
      assertEquals(
          0,
          new ProcessBuilder("pdftotext", mode, file.toString(), text.toString())
              .start()
              .waitFor());
      texts.add(Files.readString(text));
    }
    return texts;
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(directory -> Stream.of(names).map(name -> new File(directory, name)))
        .filter(File::canExecute)
        .findFirst();
  }
}
