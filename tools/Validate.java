import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.TreeMap;
import java.util.logging.LogManager;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;
import org.verapdf.pdfa.results.ValidationResult;

/** Reads lines of a veraPDF flavour, a space and a path, and answers each with a line: "ok", or the broken rules. */
public class Validate {
    public static void main(String[] arguments) throws Exception {
        LogManager.getLogManager().reset();
        VeraGreenfieldFoundryProvider.initialise();
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line; (line = requests.readLine()) != null; ) {
            String[] request = line.split(" ", 2);
            System.out.println(verdict(PDFAFlavour.byFlavourId(request[0]), new File(request[1])).replaceAll("\\R", " "));
        }
    }

    static String verdict(PDFAFlavour flavour, File file) {
        try (PDFAParser parser = Foundries.defaultInstance().createParser(file, flavour)) {
            ValidationResult result = Foundries.defaultInstance().createValidator(flavour, false).validate(parser);
            TreeMap<String, String> broken = new TreeMap<>();
            for (TestAssertion check : result.getTestAssertions()) {
                String rule = check.getRuleId().getClause() + "-" + check.getRuleId().getTestNumber();
                broken.putIfAbsent(rule, check.getLocation().getContext());
            }
            return result.isCompliant() ? "ok" : "breaks " + broken;
        } catch (Exception error) {
            return "cannot be validated: " + error;
        }
    }
}
