package org.auscult.clinic.term;

public enum Diagnosis {
    ASTHMA("Asthma", "195967001"),
    BRONCHIECTASIS("Bronchiectasis", "12295008"),
    BRONCHIOLITIS("Bronchiolitis", "4120002"),
    BRONCHITIS("Bronchitis", "32398004"),
    COPD("COPD", "13645005"),
    COVID_19("COVID-19", "840539006"),
    INTERSTITIAL_LUNG_DISEASE("Interstitial lung disease", "233703007"),
    LRTI("Lower respiratory infection", "50417007"),
    PERTUSSIS("Pertussis", "27836007"),
    PNEUMONIA("Pneumonia", "233604007"),
    URTI("Upper respiratory infection", "54150009");

    private final String label;
    private final String snomed;

    Diagnosis(String label, String snomed) {
        this.label = label;
        this.snomed = snomed;
    }

    public String label() {
        return label;
    }

    public String snomed() {
        return snomed;
    }
}
